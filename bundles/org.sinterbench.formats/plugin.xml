<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension point="org.sinterbench.formats.exporters">
    <exporter id="cli" name="Common Layer Interface" class="org.sinterbench.formats.internal.cli.CliExporter"
        description="Contours and hatches with power and speed, binary or ASCII."/>
    <exporter id="ovf" name="OpenVectorFormat" class="org.sinterbench.formats.internal.ovf.OvfExporter"
        description="Vector blocks with marking parameters, parts and skins."/>
    <exporter id="gcode" name="Laser G-code" class="org.sinterbench.formats.internal.GcodeExporter"
        description="G0 jumps and G1 marks for a controller in laser mode."/>
    <exporter id="svg" name="SVG drawing" class="org.sinterbench.formats.internal.SvgExporter"
        description="A drawing to scale, with a group for each layer."/>
  </extension>
</plugin>
