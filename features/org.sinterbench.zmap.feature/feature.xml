<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sinterbench.zmap.feature" label="Sinterbench Z-maps" version="1.0.0.qualifier" provider-name="Sinterbench">
  <description>Reduces height grids to few triangles.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.sinterbench.zmap" version="0.0.0"/>
  <plugin id="org.sinterbench.cli.zmap" version="0.0.0"/>
  <plugin id="org.sinterbench.ui.zmap" version="0.0.0"/>
</feature>
