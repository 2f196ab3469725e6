<?xml version="1.0" encoding="UTF-8"?>
<mode version="2.0">
  <name unique="explorer"/>
  <kind type="view"/>
  <state type="joined"/>
  <constraints>
    <path orientation="horizontal" number="20" weight="0.27"/>
  </constraints>
  <empty-behavior permanent="true"/>
</mode>
