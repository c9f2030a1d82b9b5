<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.cli.commands">
    <command id="kinematics" class="org.sinterbench.cli.kinematics.internal.KinematicsCommand"
        description="Solve a five-axis parallel printer, sweep its workspace and post G-code for it."/>
  </extension>
</plugin>
