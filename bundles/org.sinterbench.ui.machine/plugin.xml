<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sinterbench.ui.machine.perspective" name="Machine" icon="platform:/plugin/org.sinterbench.ui/icons/machine.png"
        class="org.sinterbench.ui.machine.MachinePerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.sinterbench.ui.machine.controls" name="Machine" icon="platform:/plugin/org.sinterbench.ui/icons/machine.png"
        class="org.sinterbench.ui.machine.ControlsView"/>
    <view id="org.sinterbench.ui.machine.job" name="Job" icon="platform:/plugin/org.sinterbench.ui/icons/laser.png"
        class="org.sinterbench.ui.machine.JobView"/>
    <view id="org.sinterbench.ui.machine.console" name="Console" icon="platform:/plugin/org.sinterbench.ui/icons/console.png"
        class="org.sinterbench.ui.machine.ConsoleView"/>
    <view id="org.sinterbench.ui.machine.bench" name="Bench" icon="platform:/plugin/org.sinterbench.ui/icons/calibrate.png"
        class="org.sinterbench.ui.machine.BenchView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.sinterbench.ui.machine" name="Machine"/>
    <command id="org.sinterbench.ui.machine.command.show" name="Show the Machine" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:show"/>
    <command id="org.sinterbench.ui.machine.command.connect" name="Connect" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:connect"/>
    <command id="org.sinterbench.ui.machine.command.disconnect" name="Disconnect" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:disconnect"/>
    <command id="org.sinterbench.ui.machine.command.start" name="Start Job" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:start"/>
    <command id="org.sinterbench.ui.machine.command.pause" name="Pause Job" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:pause"/>
    <command id="org.sinterbench.ui.machine.command.resume" name="Resume Job" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:resume"/>
    <command id="org.sinterbench.ui.machine.command.abort" name="Abort Job" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:abort"/>
    <command id="org.sinterbench.ui.machine.command.emergency-stop" name="Emergency Stop" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:emergency-stop"/>
    <command id="org.sinterbench.ui.machine.command.dry-run" name="Dry Run" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:dry-run"/>
    <command id="org.sinterbench.ui.machine.command.mark-layer" name="Mark One Layer" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:mark-layer"/>
    <command id="org.sinterbench.ui.machine.command.recoat" name="Recoat" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:recoat"/>
    <command id="org.sinterbench.ui.machine.command.send-file" name="Send G-code File" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:send-file"/>
    <command id="org.sinterbench.ui.machine.command.send-program" name="Send Posted Program" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:send-program"/>
    <command id="org.sinterbench.ui.machine.command.mark-pattern" name="Mark Calibration Pattern" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:mark-pattern"/>
    <command id="org.sinterbench.ui.machine.command.measure" name="Enter Calibration Measurements" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:measure"/>
    <command id="org.sinterbench.ui.machine.command.import-measurements" name="Import Calibration Measurements" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:import-measurements"/>
    <command id="org.sinterbench.ui.machine.command.export-log" name="Export Build Log" categoryId="org.sinterbench.ui.machine"
        defaultHandler="org.sinterbench.ui.machine.OperationHandler:export-log"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.sinterbench.ui.machine.command.show" icon="platform:/plugin/org.sinterbench.ui/icons/machine.png"/>
    <image commandId="org.sinterbench.ui.machine.command.connect" icon="platform:/plugin/org.sinterbench.ui/icons/connect.png"/>
    <image commandId="org.sinterbench.ui.machine.command.disconnect" icon="platform:/plugin/org.sinterbench.ui/icons/disconnect.png"/>
    <image commandId="org.sinterbench.ui.machine.command.start" icon="platform:/plugin/org.sinterbench.ui/icons/play.png"/>
    <image commandId="org.sinterbench.ui.machine.command.pause" icon="platform:/plugin/org.sinterbench.ui/icons/pause.png"/>
    <image commandId="org.sinterbench.ui.machine.command.resume" icon="platform:/plugin/org.sinterbench.ui/icons/step.png"/>
    <image commandId="org.sinterbench.ui.machine.command.abort" icon="platform:/plugin/org.sinterbench.ui/icons/stop.png"/>
    <image commandId="org.sinterbench.ui.machine.command.emergency-stop" icon="platform:/plugin/org.sinterbench.ui/icons/emergency-stop.png"/>
    <image commandId="org.sinterbench.ui.machine.command.dry-run" icon="platform:/plugin/org.sinterbench.ui/icons/scan-path.png"/>
    <image commandId="org.sinterbench.ui.machine.command.mark-layer" icon="platform:/plugin/org.sinterbench.ui/icons/laser.png"/>
    <image commandId="org.sinterbench.ui.machine.command.recoat" icon="platform:/plugin/org.sinterbench.ui/icons/recoat.png"/>
    <image commandId="org.sinterbench.ui.machine.command.send-file" icon="platform:/plugin/org.sinterbench.ui/icons/import.png"/>
    <image commandId="org.sinterbench.ui.machine.command.send-program" icon="platform:/plugin/org.sinterbench.ui/icons/kinematics.png"/>
    <image commandId="org.sinterbench.ui.machine.command.mark-pattern" icon="platform:/plugin/org.sinterbench.ui/icons/calibrate.png"/>
    <image commandId="org.sinterbench.ui.machine.command.measure" icon="platform:/plugin/org.sinterbench.ui/icons/table.png"/>
    <image commandId="org.sinterbench.ui.machine.command.import-measurements" icon="platform:/plugin/org.sinterbench.ui/icons/open.png"/>
    <image commandId="org.sinterbench.ui.machine.command.export-log" icon="platform:/plugin/org.sinterbench.ui/icons/export.png"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.sinterbench.ui.machine.command.show" sequence="M1+M2+M" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.machine.command.pause" sequence="F9" schemeId="org.sinterbench.ui.scheme"
        contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key commandId="org.sinterbench.ui.machine.command.emergency-stop" sequence="F12" schemeId="org.sinterbench.ui.scheme"
        contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=window">
      <menu id="org.sinterbench.ui.machine.menu" label="Machine" mnemonic="M">
        <command commandId="org.sinterbench.ui.machine.command.show"/>
        <command commandId="org.sinterbench.ui.machine.command.connect"/>
        <command commandId="org.sinterbench.ui.machine.command.disconnect"/>
        <separator name="job" visible="true"/>
        <command commandId="org.sinterbench.ui.machine.command.start"/>
        <command commandId="org.sinterbench.ui.machine.command.pause"/>
        <command commandId="org.sinterbench.ui.machine.command.resume"/>
        <command commandId="org.sinterbench.ui.machine.command.abort"/>
        <command commandId="org.sinterbench.ui.machine.command.emergency-stop"/>
        <separator name="single" visible="true"/>
        <command commandId="org.sinterbench.ui.machine.command.dry-run"/>
        <command commandId="org.sinterbench.ui.machine.command.mark-layer" label="Mark One Layer..."/>
        <command commandId="org.sinterbench.ui.machine.command.recoat" label="Recoat..."/>
        <command commandId="org.sinterbench.ui.machine.command.send-file" label="Send G-code File..."/>
        <command commandId="org.sinterbench.ui.machine.command.send-program"/>
        <separator name="calibration" visible="true"/>
        <command commandId="org.sinterbench.ui.machine.command.mark-pattern" label="Mark Calibration Pattern..."/>
        <command commandId="org.sinterbench.ui.machine.command.measure" label="Enter Measurements..."/>
        <command commandId="org.sinterbench.ui.machine.command.import-measurements" label="Import Measurements..."/>
        <separator name="log" visible="true"/>
        <command commandId="org.sinterbench.ui.machine.command.export-log" label="Export Build Log..."/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?before=org.sinterbench.ui.toolbar.view">
      <toolbar id="org.sinterbench.ui.machine.toolbar">
        <control id="org.sinterbench.ui.machine.stop" class="org.sinterbench.ui.machine.StopButton"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
