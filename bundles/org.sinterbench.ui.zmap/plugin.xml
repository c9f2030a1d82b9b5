<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.ui.documents">
    <fileType extensions="zmap,xyz,csv,txt,tsv,asc,grd,png"
        editor="org.sinterbench.ui.zmap.editor" perspective="org.sinterbench.ui.zmap.perspective"/>
    <sample file="mould.xyz" title="Mould" description="A grid of 12,221 heights to simplify."/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sinterbench.ui.zmap.perspective" name="Z-map" icon="platform:/plugin/org.sinterbench.ui/icons/zmap.png"
        class="org.sinterbench.ui.zmap.internal.ZmapPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sinterbench.ui.zmap.editor" name="Z-map" icon="platform:/plugin/org.sinterbench.ui/icons/zmap.png"
        class="org.sinterbench.ui.zmap.internal.ZmapEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.sinterbench.ui.zmap.errors" name="Error Map" icon="platform:/plugin/org.sinterbench.ui/icons/heat.png"
        class="org.sinterbench.ui.zmap.internal.ErrorMapView"/>
    <view id="org.sinterbench.ui.zmap.histogram" name="Error Histogram" icon="platform:/plugin/org.sinterbench.ui/icons/statistics.png"
        class="org.sinterbench.ui.zmap.internal.HistogramView"/>
    <view id="org.sinterbench.ui.zmap.values" name="Singular Values" icon="platform:/plugin/org.sinterbench.ui/icons/plot.png"
        class="org.sinterbench.ui.zmap.internal.SingularValuesView"/>
    <view id="org.sinterbench.ui.zmap.methods" name="Methods" icon="platform:/plugin/org.sinterbench.ui/icons/compare.png"
        class="org.sinterbench.ui.zmap.internal.MethodsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.sinterbench.ui.zmap.command.openMesh" name="Open Mesh as Z-map"
        defaultHandler="org.sinterbench.ui.zmap.internal.OpenMeshHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import">
      <command commandId="org.sinterbench.ui.zmap.command.openMesh" label="Open Mesh as Z-map..."
          icon="platform:/plugin/org.sinterbench.ui/icons/zmap.png"/>
    </menuContribution>
  </extension>
</plugin>
