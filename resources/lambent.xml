<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lambent">
    <comment>Lambent document</comment>
    <sub-class-of type="application/json"/>
    <icon name="lambent"/>
    <glob pattern="*.lambent"/>
  </mime-type>
  <mime-type type="text/x-lambent-grammar">
    <comment>Lambent grammar</comment>
    <sub-class-of type="text/plain"/>
    <icon name="lambent"/>
    <glob pattern="*.tlg"/>
    <glob pattern="*.acsg"/>
    <glob pattern="*.mcfg"/>
    <glob pattern="*.acg"/>
  </mime-type>
</mime-info>
