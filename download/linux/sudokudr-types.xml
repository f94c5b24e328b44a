<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sudokudr-run">
    <comment>Sudoku DR run</comment>
    <glob pattern="*.drrun"/>
    <icon name="sudokudr"/>
  </mime-type>
  <mime-type type="application/x-sudoku">
    <comment>Sudoku</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.sdk"/>
    <glob pattern="*.sdm"/>
    <icon name="sudokudr"/>
  </mime-type>
  <mime-type type="application/x-ipuz">
    <comment>ipuz puzzle</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.ipuz"/>
  </mime-type>
  <mime-type type="text/x-dimacs-graph">
    <comment>DIMACS graph</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.col"/>
  </mime-type>
</mime-info>
