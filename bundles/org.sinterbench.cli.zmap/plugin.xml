<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.cli.commands">
    <command id="simplify" class="org.sinterbench.cli.zmap.internal.SimplifyCommand"
        description="Reduce a height grid to few triangles within a tolerance."/>
  </extension>
</plugin>
