<?xml version="1.0" encoding="UTF-8"?>
<mode version="2.0">
  <name unique="output"/>
  <kind type="view"/>
  <state type="joined"/>
  <constraints>
    <path orientation="horizontal" number="60" weight="0.73"/>
    <path orientation="vertical" number="60" weight="0.24"/>
  </constraints>
  <empty-behavior permanent="true"/>
</mode>
