<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.ui.documents">
    <fileType extensions="dxf,pocket"
        editor="org.sinterbench.ui.pocket.editor" perspective="org.sinterbench.ui.pocket.perspective"/>
    <sample file="gearbox-cover.dxf" title="Gearbox cover" description="A pocket with islands, arcs and a gap to close."/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sinterbench.ui.pocket.perspective" name="Pocket" icon="platform:/plugin/org.sinterbench.ui/icons/pocket.png"
        class="org.sinterbench.ui.pocket.PocketPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sinterbench.ui.pocket.editor" name="Pocket" icon="platform:/plugin/org.sinterbench.ui/icons/pocket.png"
        class="org.sinterbench.ui.pocket.PocketEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.sinterbench.ui.pocket.layers" name="Drawing Layers" icon="platform:/plugin/org.sinterbench.ui/icons/layers.png"
        class="org.sinterbench.ui.pocket.DrawingLayersView"/>
    <view id="org.sinterbench.ui.pocket.gaps" name="Gaps" icon="platform:/plugin/org.sinterbench.ui/icons/problems.png"
        class="org.sinterbench.ui.pocket.GapsView"/>
    <view id="org.sinterbench.ui.pocket.figures" name="Pocket Figures" icon="platform:/plugin/org.sinterbench.ui/icons/statistics.png"
        class="org.sinterbench.ui.pocket.PocketFiguresView"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.sinterbench.ui.pocket.isActive">
      <with variable="activeEditorId"><equals value="org.sinterbench.ui.pocket.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.sinterbench.ui.pocket" name="Pocket"/>
    <command id="org.sinterbench.ui.pocket.command.offset" name="Show Offset" categoryId="org.sinterbench.ui.pocket"/>
    <command id="org.sinterbench.ui.pocket.command.stages" name="Show Offset Stages" categoryId="org.sinterbench.ui.pocket"/>
    <command id="org.sinterbench.ui.pocket.command.toolpath" name="Show Tool Path" categoryId="org.sinterbench.ui.pocket"/>
    <command id="org.sinterbench.ui.pocket.command.closeGap" name="Close Narrowest Gap" categoryId="org.sinterbench.ui.pocket"/>
    <command id="org.sinterbench.ui.pocket.command.reload" name="Read Drawing Again" categoryId="org.sinterbench.ui.pocket"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.sinterbench.ui.pocket.command.offset" icon="platform:/plugin/org.sinterbench.ui/icons/offset.png"/>
    <image commandId="org.sinterbench.ui.pocket.command.stages" icon="platform:/plugin/org.sinterbench.ui/icons/step.png"/>
    <image commandId="org.sinterbench.ui.pocket.command.toolpath" icon="platform:/plugin/org.sinterbench.ui/icons/pocket.png"/>
    <image commandId="org.sinterbench.ui.pocket.command.closeGap" icon="platform:/plugin/org.sinterbench.ui/icons/repair.png"/>
    <image commandId="org.sinterbench.ui.pocket.command.reload" icon="platform:/plugin/org.sinterbench.ui/icons/import.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.sinterbench.ui.pocket.command.offset" class="org.sinterbench.ui.pocket.PocketHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.pocket.isActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.pocket.command.stages" class="org.sinterbench.ui.pocket.PocketHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.pocket.isActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.pocket.command.toolpath" class="org.sinterbench.ui.pocket.PocketHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.pocket.isActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.pocket.command.closeGap" class="org.sinterbench.ui.pocket.PocketHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.pocket.isActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.pocket.command.reload" class="org.sinterbench.ui.pocket.PocketHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.pocket.isActive"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.sinterbench.ui.pocket.command.offset" sequence="M3+1" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.pocket.command.stages" sequence="M3+2" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.pocket.command.toolpath" sequence="M3+3" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.pocket.command.closeGap" sequence="M1+G" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.pocket.command.reload" sequence="F5" schemeId="org.sinterbench.ui.scheme"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=view">
      <menu id="org.sinterbench.ui.pocket.menu" label="Pocket" mnemonic="P">
        <visibleWhen><reference definitionId="org.sinterbench.ui.pocket.isActive"/></visibleWhen>
        <command commandId="org.sinterbench.ui.pocket.command.offset"/>
        <command commandId="org.sinterbench.ui.pocket.command.stages"/>
        <command commandId="org.sinterbench.ui.pocket.command.toolpath"/>
        <separator name="drawing" visible="true"/>
        <command commandId="org.sinterbench.ui.pocket.command.closeGap"/>
        <command commandId="org.sinterbench.ui.pocket.command.reload"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
