<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sinterbench.build.feature" label="Sinterbench Build Preparation" version="1.0.0.qualifier" provider-name="Sinterbench">
  <description>From a mesh to a scan file: slicing, scan strategies and export.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.sinterbench.mesh" version="0.0.0"/>
  <plugin id="org.sinterbench.slice" version="0.0.0"/>
  <plugin id="org.sinterbench.scan" version="0.0.0"/>
  <plugin id="org.sinterbench.scan.strategies" version="0.0.0"/>
  <plugin id="org.sinterbench.job" version="0.0.0"/>
  <plugin id="org.sinterbench.formats" version="0.0.0"/>
  <plugin id="org.sinterbench.cli.build" version="0.0.0"/>
  <plugin id="org.sinterbench.ui.build" version="0.0.0"/>

  <!-- For plug-ins, and for the generator of the samples. -->
  <plugin id="org.locationtech.jts.jts-core" version="0.0.0"/>
</feature>
