<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.machine.machineBackends">
    <backend id="simulator" name="Simulator" class="org.sinterbench.machine.simulator.SimulatorBackend"
        description="A simulated bench with real timing. It needs no set-up."/>
  </extension>
</plugin>
