<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sinterbench.sdk.feature" label="Sinterbench SDK" version="1.0.0.qualifier" provider-name="Sinterbench">
  <description>JUnit contract tests for plug-ins. It is in the p2 repository, not in the product.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.sinterbench.scan.contract" version="0.0.0"/>
  <plugin id="org.sinterbench.machine.contract" version="0.0.0"/>
  <plugin id="org.apiguardian.api" version="0.0.0"/>
</feature>
