<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gaspocket-session">
    <comment>Gas Pocket Explorer session</comment>
    <sub-class-of type="application/json"/>
    <icon name="gaspocket"/>
    <glob pattern="*.gaspocket"/>
  </mime-type>
</mime-info>
