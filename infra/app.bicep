param suffix string
param location string
param tags object
param hostingPlan 'FlexConsumption' | 'Dedicated' | 'Premium'
param alwaysReady int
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
param smtpPerMinute int
param signInAuthority string
param signInClientId string

@description('Where Key Vault keeps the client secret.')
param signInEntryUri string
param ringKeyUri string
param backupEndpoint string
param anonymousPerMinute int

var flex = hostingPlan == 'FlexConsumption'
var premium = hostingPlan == 'Premium'

var plans = {
  FlexConsumption: { kind: 'functionapp', sku: { name: 'FC1', tier: 'FlexConsumption' } }
  Dedicated: { kind: 'linux', sku: { name: 'B2', tier: 'Basic' } }
  Premium: { kind: 'elastic', sku: { name: 'EP1', tier: 'ElasticPremium' } }
}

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
      Equity__Mail__SmtpPerMinute: string(smtpPerMinute)
    }

var signInSettings = empty(signInAuthority)
  ? {}
  : {
      Equity__SignIn__Authority: signInAuthority
      Equity__SignIn__ClientId: signInClientId
      Equity__SignIn__ClientSecret: '@Microsoft.KeyVault(SecretUri=${signInEntryUri})'
    }

// Flex Consumption refuses these.
var planSettings = flex
  ? {}
  : {
      FUNCTIONS_EXTENSION_VERSION: '~4'
      FUNCTIONS_WORKER_RUNTIME: 'dotnet-isolated'
      WEBSITE_RUN_FROM_PACKAGE: '1'
    }

// Premium keeps the deployed zip on a file share, which it mounts by account key. So the share stays out of the ledger's account.
resource content 'Microsoft.Storage/storageAccounts@2024-01-01' = if (premium) {
  name: 'stcode${suffix}'
  location: location
  tags: tags
  kind: 'StorageV2'
  sku: { name: 'Standard_LRS' }
  properties: {
    allowSharedKeyAccess: true
    allowBlobPublicAccess: false
    allowCrossTenantReplication: false
    minimumTlsVersion: 'TLS1_2'
    supportsHttpsTrafficOnly: true
  }
}

resource share 'Microsoft.Storage/storageAccounts/fileServices/shares@2024-01-01' = if (premium) {
  name: '${content.name}/default/content'
}

resource plan 'Microsoft.Web/serverfarms@2024-04-01' = {
  name: 'plan-${suffix}'
  location: location
  tags: tags
  kind: plans[hostingPlan].kind
  sku: plans[hostingPlan].sku
  properties: { reserved: true, maximumElasticWorkerCount: premium ? 4 : null }
}

resource site 'Microsoft.Web/sites@2024-04-01' = {
  name: 'func-${suffix}'
  location: location
  tags: { ...tags, 'azd-service-name': 'app' }
  kind: 'functionapp,linux'
  identity: { type: 'UserAssigned', userAssignedIdentities: { '${identityId}': {} } }
  properties: {
    serverFarmId: plan.id
    reserved: true
    httpsOnly: true
    keyVaultReferenceIdentity: identityId
    siteConfig: flex
      ? { minTlsVersion: '1.2' }
      : {
          minTlsVersion: '1.2'
          ftpsState: 'Disabled'
          linuxFxVersion: 'DOTNET-ISOLATED|10.0'
          // Without it a Dedicated app goes idle and its timers stop. Premium must not have it.
          alwaysOn: !premium
        }
    functionAppConfig: flex
      ? {
          runtime: { name: 'dotnet-isolated', version: '10.0' }
          scaleAndConcurrency: {
            instanceMemoryMB: 2048
            maximumInstanceCount: 40
            alwaysReady: alwaysReady == 0 ? [] : [{ name: 'durable', instanceCount: alwaysReady }]
          }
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
    AzureWebJobsDisableHomepage: 'true'
    AzureWebJobsStorage__blobServiceUri: endpoints.blob
    AzureWebJobsStorage__queueServiceUri: endpoints.queue
    AzureWebJobsStorage__tableServiceUri: endpoints.table
    AzureWebJobsStorage__credential: 'managedidentity'
    AzureWebJobsStorage__clientId: identityClientId
    Equity__BaseUrl: url
    Equity__Administrator: administrator
    Equity__DigestHour: string(digestHour)
    Equity__Mail__From: mailFrom
    Equity__KeyRingKey: ringKeyUri
    Equity__BackupStorage: backupEndpoint
    Equity__AnonymousPerMinute: string(anonymousPerMinute)
    ...mailSettings
    ...signInSettings
    ...planSettings
    ...(premium
      ? {
          WEBSITE_CONTENTAZUREFILECONNECTIONSTRING: 'DefaultEndpointsProtocol=https;AccountName=${content.name};EndpointSuffix=${environment().suffixes.storage};AccountKey=${content!.listKeys().keys[0].value}'
          WEBSITE_CONTENTSHARE: last(split(share.name, '/'))
        }
      : {})
  }
}

output url string = url
