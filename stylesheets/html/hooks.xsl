<?xml version="1.0" encoding="UTF-8"?>
<!-- The templates that a user may override. Their names and their context items are kept from release to release. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:tp="urn:termpress">

  <!-- More for each page's head. The context is the "site" element. -->
  <xsl:template name="tp:head"/>

  <!-- Above each page's own header. The context is the "site" element. -->
  <xsl:template name="tp:banner"/>

  <!-- At the end of each page's footer. The context is the "site" element. -->
  <xsl:template name="tp:footer"/>

  <!-- After a term's definition. The context is the "term" element. -->
  <xsl:template name="tp:term"/>

  <!-- After the vocabulary's description. The context is the "vocabulary" element. -->
  <xsl:template name="tp:vocabulary"/>

</xsl:stylesheet>
