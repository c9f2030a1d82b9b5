<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.cli.commands">
    <command id="build" class="org.sinterbench.cli.build.internal.BuildCommand"
        description="Slice and hatch parts or a project, and write a scan file."/>
    <command id="check" class="org.sinterbench.cli.build.internal.CheckCommand"
        description="Find holes, reversed facets and other defects of a mesh."/>
    <command id="repair" class="org.sinterbench.cli.build.internal.RepairCommand"
        description="Close a mesh and turn it outward, and write it as STL."/>
    <command id="compensate" class="org.sinterbench.cli.build.internal.CompensateCommand"
        description="Bend and scale a mesh against warp and shrinkage."/>
    <command id="strategies" class="org.sinterbench.cli.build.internal.StrategiesCommand"
        description="List the scan strategies."/>
    <command id="settings" class="org.sinterbench.cli.build.internal.SettingsCommand"
        description="List every key that --set takes, with its range and default."/>
    <command id="compare" class="org.sinterbench.cli.build.internal.CompareCommand"
        description="Set all scan strategies side by side on the same parts."/>
    <command id="inspect" class="org.sinterbench.cli.build.internal.InspectCommand"
        description="Count and measure what a CLI or OVF file holds."/>
    <command id="study" class="org.sinterbench.cli.build.internal.StudyCommand"
        description="Make a grid of coupons over power, speed and hatch spacing."/>
  </extension>
</plugin>
