<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sinterbench.kinematics.feature" label="Sinterbench Five-Axis Kinematics" version="1.0.0.qualifier" provider-name="Sinterbench">
  <description>Kinematics, workspace and post-processor of a five-axis parallel printer.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.sinterbench.kinematics" version="0.0.0"/>
  <plugin id="org.sinterbench.cli.kinematics" version="0.0.0"/>
  <plugin id="org.sinterbench.ui.kinematics" version="0.0.0"/>
</feature>
