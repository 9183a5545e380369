<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <!-- The xl-pricer command sets the id, the version and the address for the site that it serves or exports. -->
  <Id>f6cc3692-1361-46a8-b363-38ed4518efba</Id>
  <Version>1.0.1.0</Version>
  <ProviderName>XL Pricer</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="XL Pricer (local)"/>
  <Description DefaultValue="Worksheet functions and a task pane for pricing excess-of-loss reinsurance."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help/index.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <!-- For errors with messages. Data types (1.4) are read where Excel has them, but are not needed. -->
      <Set Name="CustomFunctionsRuntime" MinVersion="1.3"/>
      <!-- For formulas that spill. -->
      <Set Name="ExcelApi" MinVersion="1.12"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions"/>
            </Script>
            <Page>
              <SourceLocation resid="Page"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata"/>
            </Metadata>
            <Namespace resid="Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="Welcome"/>
            <Description resid="FirstSteps"/>
            <LearnMoreUrl resid="Help"/>
          </GetStarted>
          <FunctionFile resid="Page"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="XlPricer.Group">
                <Label resid="Group"/>
                <Icon>
                  <bt:Image size="16" resid="Icon16"/>
                  <bt:Image size="32" resid="Icon32"/>
                  <bt:Image size="80" resid="Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="XlPricer.ShowPane">
                  <Label resid="Name"/>
                  <Supertip>
                    <Title resid="Name"/>
                    <Description resid="Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon16"/>
                    <bt:Image size="32" resid="Icon32"/>
                    <bt:Image size="80" resid="Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Functions" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Metadata" DefaultValue="https://localhost:3000/functions.json"/>
        <bt:Url id="Help" DefaultValue="https://localhost:3000/help/index.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Namespace" DefaultValue="RE"/>
        <bt:String id="Name" DefaultValue="XL Pricer (local)"/>
        <bt:String id="Group" DefaultValue="Reinsurance"/>
        <bt:String id="Welcome" DefaultValue="XL Pricer is ready"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="FirstSteps" DefaultValue="Type =RE. in a cell, or select a list of losses and choose XL Pricer on the Home tab."/>
        <bt:String id="Tip" DefaultValue="Fit a list of losses and price a tower of layers."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
