<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="sinterbench" label="Sinterbench"/>
  <iu>
    <query>
      <expression type="match">id ~= /org.sinterbench.*.feature.group/</expression>
    </query>
    <category name="sinterbench"/>
  </iu>
  <feature id="org.sinterbench.sdk.feature"><category name="sinterbench"/></feature>
  <!-- The rest of JUnit, so that the repository can serve as a target platform in the IDE. -->
  <bundle id="junit-jupiter-params"/>
  <bundle id="junit-platform-suite-engine"/>
</site>
