<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sinterbench.scan.scanStrategies">
    <strategy id="meander" name="Meander"
        class="org.sinterbench.scan.strategies.Meander"
        description="Back-and-forth lines that turn 67 degrees a layer."/>
    <strategy id="horizontal" name="Horizontal"
        class="org.sinterbench.scan.strategies.Parallel$Horizontal"
        description="Lines along X."/>
    <strategy id="vertical" name="Vertical"
        class="org.sinterbench.scan.strategies.Parallel$Vertical"
        description="Lines along Y."/>
    <strategy id="diagonal-right" name="Diagonal right"
        class="org.sinterbench.scan.strategies.Parallel$DiagonalRight"
        description="Lines at +45 degrees."/>
    <strategy id="diagonal-left" name="Diagonal left"
        class="org.sinterbench.scan.strategies.Parallel$DiagonalLeft"
        description="Lines at -45 degrees."/>
    <strategy id="grid" name="Grid"
        class="org.sinterbench.scan.strategies.Grid"
        description="Lines along X, then along Y: each layer is exposed twice."/>
    <strategy id="island" name="Island"
        class="org.sinterbench.scan.strategies.Islands$Square"
        description="A chessboard of squares, hatched in random, sequential or heat-aware order."/>
    <strategy id="hexagon" name="Hexagonal island"
        class="org.sinterbench.scan.strategies.Islands$Hexagonal"
        description="A honeycomb, hatched in three directions and in any of the islands' orders."/>
    <strategy id="stripes" name="Stripes"
        class="org.sinterbench.scan.strategies.Stripes"
        description="Bands of short lines that turn 67 degrees a layer."/>
    <strategy id="concentric" name="Concentric"
        class="org.sinterbench.scan.strategies.Concentric"
        description="Loops that follow the outline."/>
  </extension>
</plugin>
