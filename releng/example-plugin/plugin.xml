<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.scan.scanStrategies">
    <strategy id="hilbert" name="Hilbert curve" class="org.example.hilbert.Hilbert"
        description="Tiles of a space-filling curve."/>
  </extension>
</plugin>
