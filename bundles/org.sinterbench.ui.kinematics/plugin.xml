<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.ui.documents">
    <fileType extensions="kin" editor="org.sinterbench.ui.kinematics.editor" perspective="org.sinterbench.ui.kinematics.perspective"/>
    <fileType extensions="gcode,nc,ngc,tap"
        advice="To post X Y Z A C G-code, open a five-axis printer first, such as the sample. To run G-code as it is, choose Machine &gt; Send G-code File."/>
    <sample file="printer.kin" title="Five-axis printer" description="A parallel mechanism and its workspace."/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sinterbench.ui.kinematics.perspective" name="Kinematics" icon="platform:/plugin/org.sinterbench.ui/icons/kinematics.png"
        class="org.sinterbench.ui.kinematics.internal.KinematicsPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sinterbench.ui.kinematics.editor" name="Printer" icon="platform:/plugin/org.sinterbench.ui/icons/kinematics.png"
        class="org.sinterbench.ui.kinematics.internal.PrinterEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.sinterbench.ui.kinematics.pose" name="Pose" icon="platform:/plugin/org.sinterbench.ui/icons/move.png"
        class="org.sinterbench.ui.kinematics.internal.PoseView"/>
    <view id="org.sinterbench.ui.kinematics.level" name="Level Section" icon="platform:/plugin/org.sinterbench.ui/icons/view-top.png"
        class="org.sinterbench.ui.kinematics.internal.SectionView$Level"/>
    <view id="org.sinterbench.ui.kinematics.upright" name="Upright Section" icon="platform:/plugin/org.sinterbench.ui/icons/view-front.png"
        class="org.sinterbench.ui.kinematics.internal.SectionView$Upright"/>
    <view id="org.sinterbench.ui.kinematics.motion" name="Motion" icon="platform:/plugin/org.sinterbench.ui/icons/plot.png"
        class="org.sinterbench.ui.kinematics.internal.MotionView"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.sinterbench.ui.kinematics.isActive">
      <with variable="activeEditorId"><equals value="org.sinterbench.ui.kinematics.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.sinterbench.ui.kinematics" name="Printer"/>
    <command id="org.sinterbench.ui.kinematics.command.newPrinter" name="New Five-Axis Printer" categoryId="org.sinterbench.ui.kinematics"/>
    <command id="org.sinterbench.ui.kinematics.command.post" name="Post G-code" categoryId="org.sinterbench.ui.kinematics"/>
    <command id="org.sinterbench.ui.kinematics.command.curved" name="Curved Layers from a Z-map" categoryId="org.sinterbench.ui.kinematics"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.sinterbench.ui.kinematics.command.newPrinter" icon="platform:/plugin/org.sinterbench.ui/icons/kinematics.png"/>
    <image commandId="org.sinterbench.ui.kinematics.command.post" icon="platform:/plugin/org.sinterbench.ui/icons/import.png"/>
    <image commandId="org.sinterbench.ui.kinematics.command.curved" icon="platform:/plugin/org.sinterbench.ui/icons/zmap.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.sinterbench.ui.kinematics.command.newPrinter" class="org.sinterbench.ui.kinematics.internal.PrinterHandler"/>
    <handler commandId="org.sinterbench.ui.kinematics.command.post" class="org.sinterbench.ui.kinematics.internal.PrinterHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.kinematics.isActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.kinematics.command.curved" class="org.sinterbench.ui.kinematics.internal.PrinterHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.kinematics.isActive"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.sinterbench.ui.kinematics.command.post" sequence="M1+P" schemeId="org.sinterbench.ui.scheme"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=open">
      <command commandId="org.sinterbench.ui.kinematics.command.newPrinter" label="New Five-Axis Printer..."/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=view">
      <menu id="org.sinterbench.ui.kinematics.menu" label="Printer" mnemonic="P">
        <visibleWhen><reference definitionId="org.sinterbench.ui.kinematics.isActive"/></visibleWhen>
        <command commandId="org.sinterbench.ui.kinematics.command.post" label="Post G-code..."/>
        <command commandId="org.sinterbench.ui.kinematics.command.curved" label="Curved Layers from a Z-map..."/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
