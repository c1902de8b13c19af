<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-huffviz">
    <comment>huffviz lesson</comment>
    <sub-class-of type="application/json"/>
    <icon name="huffviz"/>
    <glob pattern="*.huffviz"/>
  </mime-type>
</mime-info>
