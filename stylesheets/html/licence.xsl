<?xml version="1.0" encoding="UTF-8"?>
<!-- A licence in plain words. Conditions go by their ccREL names, which the locale files word. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:tp="urn:termpress">

  <xsl:template match="licence">
    <p><xsl:apply-templates select="." mode="tp:licence-link"/></p>
    <xsl:if test="*">
      <div class="conditions">
        <xsl:for-each-group select="permits, requires, prohibits" group-adjacent="name()">
          <div class="{current-grouping-key()}">
            <h3><xsl:sequence select="tp:say(current-grouping-key())"/></h3>
            <ul>
              <xsl:for-each select="current-group()">
                <xsl:variable name="key" as="xs:string" select="'condition.' || @name"/>
                <li><xsl:sequence select="if ($strings($key)) then tp:say($key) else string(@name)"/></li>
              </xsl:for-each>
            </ul>
          </div>
        </xsl:for-each-group>
      </div>
      <p class="aside"><xsl:sequence select="tp:say('licenceSummary')"/></p>
    </xsl:if>
  </xsl:template>

  <xsl:mode name="tp:licence-link" on-no-match="fail"/>

  <xsl:template match="licence[@href]" mode="tp:licence-link">
    <a rel="license dcterms:license" href="{@href}">{@name}</a>
  </xsl:template>

  <xsl:template match="licence" mode="tp:licence-link">
    <span property="dcterms:license">{@name}</span>
  </xsl:template>

</xsl:stylesheet>
