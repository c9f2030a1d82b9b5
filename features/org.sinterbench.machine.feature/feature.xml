<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sinterbench.machine.feature" label="Sinterbench Machine Control" version="1.0.0.qualifier" provider-name="Sinterbench">
  <description>Runs a bench: the job runner and its journal, the simulator, and GRBL, Marlin and OPAL.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.sinterbench.machine" version="0.0.0"/>
  <plugin id="org.sinterbench.machine.serial" version="0.0.0"/>
  <plugin id="org.sinterbench.machine.simulator" version="0.0.0"/>
  <plugin id="org.sinterbench.cli.machine" version="0.0.0"/>
  <plugin id="org.sinterbench.ui.machine" version="0.0.0"/>
  <plugin id="com.fazecast.jSerialComm" version="0.0.0"/>
</feature>
