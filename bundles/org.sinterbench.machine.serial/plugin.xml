<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.machine.machineBackends">
    <backend id="grbl" name="GRBL" class="org.sinterbench.machine.serial.GrblBackend"
        description="GRBL 1.1 or grblHAL in laser mode, on a serial port."/>
    <backend id="marlin" name="Marlin" class="org.sinterbench.machine.serial.MarlinBackend"
        description="Marlin 2 with inline laser power, on a serial port."/>
    <backend id="opal" name="OPAL" class="org.sinterbench.machine.serial.OpalBackend"
        description="OpenGalvo's OPAL scanner firmware, with the motors on a second board behind it."/>
  </extension>
</plugin>
