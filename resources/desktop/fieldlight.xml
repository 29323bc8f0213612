<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fieldlight">
    <comment>Fieldlight scene</comment>
    <sub-class-of type="application/json"/>
    <icon name="fieldlight"/>
    <glob pattern="*.fieldlight"/>
  </mime-type>
</mime-info>
