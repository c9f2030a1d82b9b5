<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="scanStrategies" name="Scan Strategies" schema="schema/scanStrategies.exsd"/>
</plugin>
