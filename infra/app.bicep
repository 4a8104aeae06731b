param suffix string
param location string
param tags object

@description('Flex Consumption if true, otherwise Elastic Premium.')
param flex bool
param identityId string
param identityClientId string
param endpoints { blob: string, queue: string, table: string, deployments: string }
param telemetryConnection string
param administrator string
param baseUrl string
param digestHour int
param mailFrom string

@description('Where Key Vault keeps the SendGrid key or the SMTP password.')
param vaultEntryUri string
param sendGridWebhookKey string
param smtpHost string
param smtpPort int
param smtpUser string

var fromVault = '@Microsoft.KeyVault(SecretUri=${vaultEntryUri})'

var mailSettings = empty(smtpHost)
  ? {
      Equity__Mail__SendGridKey: fromVault
      Equity__Mail__SendGridWebhookKey: sendGridWebhookKey
    }
  : {
      Equity__Mail__SmtpHost: smtpHost
      Equity__Mail__SmtpPort: string(smtpPort)
      Equity__Mail__SmtpUser: smtpUser
      Equity__Mail__SmtpPassword: empty(smtpUser) ? '' : fromVault
    }

// Flex Consumption refuses these. Premium gets no Azure Files share, which would need a shared key.
var planSettings = flex
  ? {}
  : {
      FUNCTIONS_EXTENSION_VERSION: '~4'
      FUNCTIONS_WORKER_RUNTIME: 'dotnet-isolated'
      WEBSITE_RUN_FROM_PACKAGE: '1'
    }

resource plan 'Microsoft.Web/serverfarms@2024-04-01' = {
  name: 'plan-${suffix}'
  location: location
  tags: tags
  kind: flex ? 'functionapp' : 'elastic'
  sku: flex ? { name: 'FC1', tier: 'FlexConsumption' } : { name: 'EP1', tier: 'ElasticPremium' }
  properties: { reserved: true, maximumElasticWorkerCount: flex ? null : 4 }
}

resource site 'Microsoft.Web/sites@2024-04-01' = {
  name: 'func-${suffix}'
  location: location
  tags: { ...tags, 'azd-service-name': 'app' }
  kind: 'functionapp,linux'
  identity: { type: 'UserAssigned', userAssignedIdentities: { '${identityId}': {} } }
  properties: {
    serverFarmId: plan.id
    httpsOnly: true
    keyVaultReferenceIdentity: identityId
    siteConfig: flex
      ? { minTlsVersion: '1.2' }
      : { minTlsVersion: '1.2', ftpsState: 'Disabled', linuxFxVersion: 'DOTNET-ISOLATED|10.0' }
    functionAppConfig: flex
      ? {
          runtime: { name: 'dotnet-isolated', version: '10.0' }
          scaleAndConcurrency: { instanceMemoryMB: 2048, maximumInstanceCount: 40 }
          deployment: {
            storage: {
              type: 'blobContainer'
              value: endpoints.deployments
              authentication: { type: 'UserAssignedIdentity', userAssignedIdentityResourceId: identityId }
            }
          }
        }
      : null
  }
}

var url = empty(baseUrl) ? 'https://${site.properties.defaultHostName}/' : baseUrl

resource settings 'Microsoft.Web/sites/config@2024-04-01' = {
  parent: site
  name: 'appsettings'
  properties: {
    APPLICATIONINSIGHTS_CONNECTION_STRING: telemetryConnection
    AzureWebJobsStorage__blobServiceUri: endpoints.blob
    AzureWebJobsStorage__queueServiceUri: endpoints.queue
    AzureWebJobsStorage__tableServiceUri: endpoints.table
    AzureWebJobsStorage__credential: 'managedidentity'
    AzureWebJobsStorage__clientId: identityClientId
    Equity__BaseUrl: url
    Equity__Administrator: administrator
    Equity__DigestHour: string(digestHour)
    Equity__Mail__From: mailFrom
    ...mailSettings
    ...planSettings
  }
}

output url string = url
