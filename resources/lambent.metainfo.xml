<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.lambent.Lambent</id>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <name>Lambent</name>
  <summary>Workbench for proof nets and type-logical grammar</summary>
  <description>
    <p>
      Lambent is for logicians, linguists and their students. Type a sequent, or a sentence with your own lexicon, and
      link its atoms on the drawn net. Every link on offer leads to a proof, and every refusal has a reason.
    </p>
    <p>Step through charts and cut elimination, and export figures that fit a column or a slide.</p>
  </description>
  <launchable type="desktop-id">lambent.desktop</launchable>
  <provides>
    <binary>lambent</binary>
    <binary>lambent-cli</binary>
    <mediatype>application/x-lambent</mediatype>
    <mediatype>text/x-lambent-grammar</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
