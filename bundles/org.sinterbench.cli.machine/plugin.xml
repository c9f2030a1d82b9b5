<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.cli.commands">
    <command id="run" class="org.sinterbench.cli.machine.RunCommand"
        description="Run a job or a G-code file on a bench or on the simulator."/>
    <command id="backends" class="org.sinterbench.cli.machine.BackendsCommand"
        description="List the machine back ends, or the settings of one."/>
    <command id="ports" class="org.sinterbench.cli.machine.PortsCommand"
        description="List the serial ports."/>
    <command id="calibrate" class="org.sinterbench.cli.machine.CalibrateCommand"
        description="Mark the field calibration pattern, or take in its measurements."/>
    <command id="log" class="org.sinterbench.cli.machine.LogCommand"
        description="Write a job's journal as a build log."/>
  </extension>
</plugin>
