<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a term's RDF/XML from the statements that were extracted for it. Each element of the input carries the
     name and the namespace of the class or property that it stands for. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">

  <xsl:output method="xml" encoding="UTF-8" indent="yes"/>

  <xsl:mode on-no-match="fail"/>

  <xsl:template match="/" as="element(rdf:RDF)">
    <rdf:RDF>
      <xsl:for-each select="graph/namespace">
        <xsl:namespace name="{@prefix}" select="@uri"/>
      </xsl:for-each>
      <xsl:apply-templates select="graph/resource"/>
    </rdf:RDF>
  </xsl:template>

  <xsl:template match="resource | nest" as="element()">
    <xsl:element name="{@name}" namespace="{@ns}">
      <xsl:apply-templates select="@about, @blank, *"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="link" as="element()">
    <xsl:element name="{@name}" namespace="{@ns}">
      <xsl:attribute name="rdf:resource" select="@iri"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="literal" as="element()">
    <xsl:element name="{@name}" namespace="{@ns}">
      <xsl:apply-templates select="@lang, @datatype"/>
      <xsl:value-of select="."/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="collection" as="element()">
    <xsl:element name="{@name}" namespace="{@ns}">
      <xsl:attribute name="rdf:parseType">Collection</xsl:attribute>
      <xsl:apply-templates select="*"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="@about" as="attribute(rdf:about)">
    <xsl:attribute name="rdf:about" select="."/>
  </xsl:template>

  <xsl:template match="@blank" as="attribute(rdf:nodeID)">
    <xsl:attribute name="rdf:nodeID" select="."/>
  </xsl:template>

  <xsl:template match="@datatype" as="attribute(rdf:datatype)">
    <xsl:attribute name="rdf:datatype" select="."/>
  </xsl:template>

  <xsl:template match="@lang" as="attribute(xml:lang)">
    <xsl:attribute name="xml:lang" select="."/>
  </xsl:template>

</xsl:stylesheet>
