<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Hides what the platform offers to an IDE, and lays out the main window. -->
<filesystem>
  <folder name="Menu">
    <file name="GoTo_hidden"/>
    <folder name="File">
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="Separator3.instance_hidden"/>
      <file name="Separator4.instance_hidden"/>
    </folder>
    <folder name="Edit">
      <file name="org-openide-actions-CopyAction.shadow_hidden"/>
      <file name="org-openide-actions-CutAction.shadow_hidden"/>
      <file name="org-openide-actions-DeleteAction.shadow_hidden"/>
      <file name="org-openide-actions-FindAction.shadow_hidden"/>
      <file name="org-openide-actions-PasteAction.shadow_hidden"/>
      <file name="org-openide-actions-RedoAction.shadow_hidden"/>
      <file name="org-openide-actions-ReplaceAction.shadow_hidden"/>
      <file name="org-openide-actions-UndoAction.shadow_hidden"/>
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
    </folder>
    <folder name="View">
      <file name="org-netbeans-core-actions-LogAction.shadow_hidden"/>
      <file name="org-netbeans-core-windows-actions-ToolbarsListAction.shadow_hidden"/>
      <file name="ShowEditorOnlyAction.shadow_hidden"/>
    </folder>
    <folder name="Analysis">
      <attr name="displayName" bundlevalue="org.cimbra.branding.messages#menu.analysis"/>
      <attr name="position" intvalue="450"/>
    </folder>
    <folder name="Tools">
      <file name="org-netbeans-modules-options-OptionsWindowAction.shadow_hidden"/>
      <file name="org-openide-actions-ToolsAction.shadow_hidden"/>
    </folder>
    <folder name="Window">
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
      <file name="CloseAllDocumentsAction.shadow_hidden"/>
      <file name="CloseAllButThisAction.shadow_hidden"/>
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="DocumentsAction.shadow_hidden"/>
    </folder>
    <folder name="Help">
      <file name="org-netbeans-modules-autoupdate-ui-actions-CheckForUpdatesAction.shadow_hidden"/>
      <file name="org-netbeans-core-actions-AboutAction.shadow_hidden"/>
    </folder>
  </folder>
  <folder name="Toolbars">
    <file name="Clipboard_hidden"/>
    <file name="UndoRedo_hidden"/>
    <file name="File_hidden"/>
    <file name="Memory_hidden"/>
    <file name="Standard.xml" url="toolbars.xml"/>
  </folder>
  <folder name="Windows2">
    <file name="WindowManager.wswmgr" url="main-window.xml"/>
    <folder name="Modes">
      <file name="explorer.wsmode" url="explorer-mode.xml"/>
      <file name="output.wsmode" url="output-mode.xml"/>
    </folder>
  </folder>
</filesystem>
