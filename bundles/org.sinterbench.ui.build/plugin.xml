<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.ui.documents">
    <fileType extensions="stl,3mf,obj,sinter"
        editor="org.sinterbench.ui.build.editor" perspective="org.sinterbench.ui.build.perspective"/>
    <fileType extensions="cli,ovf"
        editor="org.sinterbench.ui.build.scanFile" perspective="org.sinterbench.ui.build.perspective"/>
    <sample file="impeller.stl" title="Impeller" description="Thin, curved blades round a bored hub."/>
    <sample file="bracket.stl" title="Bracket" description="Holes, ribs and fillets."/>
    <sample file="lattice.stl" title="Lattice" description="Many small loops in every layer."/>
    <sample file="broken-knob.stl" title="Broken knob" description="Holes and reversed facets to repair."/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sinterbench.ui.build.perspective" name="Build" icon="platform:/plugin/org.sinterbench.ui/icons/plate.png"
        class="org.sinterbench.ui.build.internal.BuildPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sinterbench.ui.build.editor" name="Plate" icon="platform:/plugin/org.sinterbench.ui/icons/part.png"
        class="org.sinterbench.ui.build.internal.BuildEditor"/>
    <editor id="org.sinterbench.ui.build.scanFile" name="Scan File" icon="platform:/plugin/org.sinterbench.ui/icons/layers.png"
        class="org.sinterbench.ui.build.internal.ScanFileEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.sinterbench.ui.build.parts" name="Parts" icon="platform:/plugin/org.sinterbench.ui/icons/part.png"
        class="org.sinterbench.ui.build.internal.PartsView"/>
    <view id="org.sinterbench.ui.build.scan" name="Scan Path" icon="platform:/plugin/org.sinterbench.ui/icons/scan-path.png"
        class="org.sinterbench.ui.build.internal.ScanView"/>
    <view id="org.sinterbench.ui.build.slices" name="Slice Stack" icon="platform:/plugin/org.sinterbench.ui/icons/layers.png"
        class="org.sinterbench.ui.build.internal.SliceView"/>
    <view id="org.sinterbench.ui.build.statistics" name="Statistics" icon="platform:/plugin/org.sinterbench.ui/icons/statistics.png"
        class="org.sinterbench.ui.build.internal.StatisticsView"/>
    <view id="org.sinterbench.ui.build.problems" name="Problems" icon="platform:/plugin/org.sinterbench.ui/icons/problems.png"
        class="org.sinterbench.ui.build.internal.ProblemsView"/>
    <view id="org.sinterbench.ui.build.compare" name="Strategies" icon="platform:/plugin/org.sinterbench.ui/icons/compare.png"
        class="org.sinterbench.ui.build.internal.CompareView"/>
    <view id="org.sinterbench.ui.build.compensation" name="Compensation" icon="platform:/plugin/org.sinterbench.ui/icons/compensate.png"
        class="org.sinterbench.ui.build.internal.CompensationView"/>
    <view id="org.sinterbench.ui.build.profiles" name="Profiles" icon="platform:/plugin/org.sinterbench.ui/icons/plot.png"
        class="org.sinterbench.ui.build.internal.ProfileView"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.sinterbench.ui.build.plateIsActive">
      <with variable="activeEditorId"><equals value="org.sinterbench.ui.build.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.sinterbench.ui.build" name="Plate"/>
    <command id="org.sinterbench.ui.build.command.newPlate" name="New Plate" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.newStudy" name="New Parameter Study" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.addPart" name="Add Part" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.duplicate" name="Duplicate" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.copies" name="Make Copies" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.delete" name="Delete Parts" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.arrange" name="Arrange" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.turn" name="Turn a Quarter" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.layFlat" name="Lay a Face Flat" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.repair" name="Repair" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.compensate" name="Compensate" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.fitWarp" name="Fit Warp to Measurements" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.shrinkage" name="Shrinkage from Sizes" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.section" name="Section at the Layer" categoryId="org.sinterbench.ui.build">
      <state id="org.eclipse.ui.commands.toggleState">
        <class class="org.eclipse.ui.handlers.RegistryToggleState"><parameter name="persisted" value="false"/></class>
      </state>
    </command>
    <command id="org.sinterbench.ui.build.command.layerUp" name="Next Layer" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.layerDown" name="Previous Layer" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.compare" name="Compare Strategies" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.applyPreset" name="Apply Preset" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.savePreset" name="Save Recipe as Preset" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.deletePreset" name="Delete Preset" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.loadProfile" name="Load Machine Profile" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.saveProfile" name="Save Machine Profile" categoryId="org.sinterbench.ui.build"/>
    <command id="org.sinterbench.ui.build.command.keepProfile" name="Use Machine Profile for New Plates" categoryId="org.sinterbench.ui.build"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.sinterbench.ui.build.command.newPlate" icon="platform:/plugin/org.sinterbench.ui/icons/new.png"/>
    <image commandId="org.sinterbench.ui.build.command.newStudy" icon="platform:/plugin/org.sinterbench.ui/icons/study.png"/>
    <image commandId="org.sinterbench.ui.build.command.addPart" icon="platform:/plugin/org.sinterbench.ui/icons/add.png"/>
    <image commandId="org.sinterbench.ui.build.command.duplicate" icon="platform:/plugin/org.sinterbench.ui/icons/duplicate.png"/>
    <image commandId="org.sinterbench.ui.build.command.delete" icon="platform:/plugin/org.sinterbench.ui/icons/delete.png"/>
    <image commandId="org.sinterbench.ui.build.command.arrange" icon="platform:/plugin/org.sinterbench.ui/icons/arrange.png"/>
    <image commandId="org.sinterbench.ui.build.command.turn" icon="platform:/plugin/org.sinterbench.ui/icons/rotate.png"/>
    <image commandId="org.sinterbench.ui.build.command.layFlat" icon="platform:/plugin/org.sinterbench.ui/icons/lay-flat.png"/>
    <image commandId="org.sinterbench.ui.build.command.repair" icon="platform:/plugin/org.sinterbench.ui/icons/repair.png"/>
    <image commandId="org.sinterbench.ui.build.command.compensate" icon="platform:/plugin/org.sinterbench.ui/icons/compensate.png"/>
    <image commandId="org.sinterbench.ui.build.command.section" icon="platform:/plugin/org.sinterbench.ui/icons/section.png"/>
    <image commandId="org.sinterbench.ui.build.command.layerUp" icon="platform:/plugin/org.sinterbench.ui/icons/up.png"/>
    <image commandId="org.sinterbench.ui.build.command.layerDown" icon="platform:/plugin/org.sinterbench.ui/icons/down.png"/>
    <image commandId="org.sinterbench.ui.build.command.compare" icon="platform:/plugin/org.sinterbench.ui/icons/compare.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.sinterbench.ui.build.command.newPlate" class="org.sinterbench.ui.build.internal.PlateHandler"/>
    <handler commandId="org.sinterbench.ui.build.command.newStudy" class="org.sinterbench.ui.build.internal.PlateHandler"/>
    <handler commandId="org.sinterbench.ui.build.command.addPart" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.duplicate" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.copies" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.delete" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.arrange" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.turn" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.layFlat" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.repair" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.compensate" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.fitWarp" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.shrinkage" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.section" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.layerUp" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.layerDown" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.compare" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.applyPreset" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.savePreset" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.deletePreset" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.loadProfile" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.saveProfile" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.sinterbench.ui.build.command.keepProfile" class="org.sinterbench.ui.build.internal.PlateHandler">
      <activeWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.sinterbench.ui.build.command.newPlate" sequence="M1+N" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.build.command.addPart" sequence="M1+I" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.build.command.duplicate" sequence="M1+D" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.build.command.copies" sequence="M1+M2+D" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.build.command.arrange" sequence="M1+L" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.build.command.turn" sequence="M1+T" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.build.command.repair" sequence="M1+M2+R" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.build.command.section" sequence="M1+K" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.build.command.layerUp" sequence="M3+ARROW_UP" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.build.command.layerDown" sequence="M3+ARROW_DOWN" schemeId="org.sinterbench.ui.scheme"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new">
      <command commandId="org.sinterbench.ui.build.command.newPlate" label="New Plate..."/>
      <command commandId="org.sinterbench.ui.build.command.newStudy" label="New Parameter Study..."/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=view">
      <menu id="org.sinterbench.ui.build.menu" label="Plate" mnemonic="P">
        <visibleWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></visibleWhen>
        <command commandId="org.sinterbench.ui.build.command.addPart" label="Add Part..."/>
        <command commandId="org.sinterbench.ui.build.command.duplicate" label="Duplicate"/>
        <command commandId="org.sinterbench.ui.build.command.copies" label="Make Copies..."/>
        <command commandId="org.sinterbench.ui.build.command.delete" label="Delete Parts"/>
        <separator name="arrange" visible="true"/>
        <command commandId="org.sinterbench.ui.build.command.arrange" label="Arrange"/>
        <command commandId="org.sinterbench.ui.build.command.turn" label="Turn a Quarter"/>
        <command commandId="org.sinterbench.ui.build.command.layFlat" label="Lay a Face Flat"/>
        <separator name="compensate" visible="true"/>
        <command commandId="org.sinterbench.ui.build.command.repair" label="Repair..."/>
        <command commandId="org.sinterbench.ui.build.command.compensate" label="Compensate"/>
        <command commandId="org.sinterbench.ui.build.command.fitWarp" label="Fit Warp to Measurements..."/>
        <command commandId="org.sinterbench.ui.build.command.shrinkage" label="Shrinkage from Sizes..."/>
        <separator name="section" visible="true"/>
        <command commandId="org.sinterbench.ui.build.command.section" style="toggle" label="Section at the Layer"/>
        <command commandId="org.sinterbench.ui.build.command.layerUp" label="Next Layer"/>
        <command commandId="org.sinterbench.ui.build.command.layerDown" label="Previous Layer"/>
        <command commandId="org.sinterbench.ui.build.command.compare" label="Compare Strategies"/>
        <separator name="applyPreset" visible="true"/>
        <command commandId="org.sinterbench.ui.build.command.applyPreset" label="Apply Preset..."/>
        <command commandId="org.sinterbench.ui.build.command.savePreset" label="Save Recipe as Preset..."/>
        <command commandId="org.sinterbench.ui.build.command.deletePreset" label="Delete Preset..."/>
        <separator name="loadProfile" visible="true"/>
        <command commandId="org.sinterbench.ui.build.command.loadProfile" label="Load Machine Profile..."/>
        <command commandId="org.sinterbench.ui.build.command.saveProfile" label="Save Machine Profile..."/>
        <command commandId="org.sinterbench.ui.build.command.keepProfile" label="Use Profile for New Plates"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=org.sinterbench.ui.toolbar.view">
      <toolbar id="org.sinterbench.ui.build.toolbar">
        <command commandId="org.sinterbench.ui.build.command.addPart">
          <visibleWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></visibleWhen>
        </command>
        <command commandId="org.sinterbench.ui.build.command.duplicate">
          <visibleWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></visibleWhen>
        </command>
        <command commandId="org.sinterbench.ui.build.command.arrange">
          <visibleWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></visibleWhen>
        </command>
        <command commandId="org.sinterbench.ui.build.command.turn">
          <visibleWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></visibleWhen>
        </command>
        <command commandId="org.sinterbench.ui.build.command.layFlat">
          <visibleWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></visibleWhen>
        </command>
        <command commandId="org.sinterbench.ui.build.command.repair">
          <visibleWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></visibleWhen>
        </command>
        <command commandId="org.sinterbench.ui.build.command.compensate">
          <visibleWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></visibleWhen>
        </command>
        <command commandId="org.sinterbench.ui.build.command.section" style="toggle">
          <visibleWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></visibleWhen>
        </command>
        <command commandId="org.sinterbench.ui.build.command.compare">
          <visibleWhen><reference definitionId="org.sinterbench.ui.build.plateIsActive"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
