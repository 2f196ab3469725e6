<?xml version="1.0" encoding="UTF-8"?>
<windowmanager version="2.1">
  <main-window>
    <joined-properties centered-horizontally="true" centered-vertically="true" relative-width="0.96" relative-height="0.94"/>
  </main-window>
  <editor-area state="joined">
    <constraints>
      <path orientation="horizontal" number="60" weight="0.73"/>
      <path orientation="vertical" number="40" weight="0.76"/>
    </constraints>
  </editor-area>
  <active-mode name="editor"/>
  <toolbar configuration="Standard" preferred-icon-size="16"/>
</windowmanager>
