<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sinterbench.cam.feature" label="Sinterbench Pocket Milling" version="1.0.0.qualifier" provider-name="Sinterbench">
  <description>From a DXF drawing to offsets with true arcs and a pocket program.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.sinterbench.pocket" version="0.0.0"/>
  <plugin id="org.sinterbench.cli.pocket" version="0.0.0"/>
  <plugin id="org.sinterbench.ui.pocket" version="0.0.0"/>
</feature>
