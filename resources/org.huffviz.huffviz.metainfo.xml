<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.huffviz.huffviz</id>
  <name>huffviz</name>
  <summary>Watch Huffman coding happen</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Type a text and see its Huffman tree, codes and bits at once. Then step through how they came
      about, check an answer against a book, practise, and present it all in a lecture.
    </p>
  </description>
  <launchable type="desktop-id">org.huffviz.huffviz.desktop</launchable>
  <provides>
    <binary>huffviz</binary>
    <mediatype>application/x-huffviz</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
