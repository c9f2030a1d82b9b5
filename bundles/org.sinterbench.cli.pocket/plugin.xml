<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.cli.commands">
    <command id="offset" class="org.sinterbench.cli.pocket.OffsetCommand"
        description="Offset the loops of a DXF drawing, keeping arcs as arcs."/>
    <command id="pocket" class="org.sinterbench.cli.pocket.PocketCommand"
        description="Write the milling program that clears a DXF drawing's loops."/>
  </extension>
</plugin>
