<?xml version="1.0" encoding="UTF-8"?>
<PeakList>
  <PeakList2D>
    <PeakList2DHeader name="hsqc"/>
    <Peak2D F1="109.5" F2="8.25" annotation="G5" intensity="15000" type="0"/>
    <Peak2D F1="120.1" F2="7.9" intensity="-300" type="0"/>
  </PeakList2D>
</PeakList>
