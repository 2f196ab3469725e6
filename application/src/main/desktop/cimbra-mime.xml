<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cimbra">
    <comment>Cimbra project</comment>
    <comment xml:lang="es">Proyecto de Cimbra</comment>
    <sub-class-of type="application/json"/>
    <icon name="cimbra"/>
    <glob pattern="*.cimbra"/>
  </mime-type>
</mime-info>
