<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a sitemap, or an index of sitemaps, from a list of addresses. -->
<xsl:stylesheet version="3.0" expand-text="yes"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">

  <xsl:output method="xml" encoding="UTF-8"/>

  <xsl:mode on-no-match="fail"/>

  <xsl:template match="/">
    <xsl:comment> Written by termpress </xsl:comment>
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <xsl:template match="urlset">
    <urlset><xsl:for-each select="loc"><url><loc>{.}</loc></url></xsl:for-each></urlset>
  </xsl:template>

  <xsl:template match="sitemapindex">
    <sitemapindex><xsl:for-each select="loc"><sitemap><loc>{.}</loc></sitemap></xsl:for-each></sitemapindex>
  </xsl:template>

</xsl:stylesheet>
