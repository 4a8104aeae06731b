targetScope = 'subscription'

@minLength(1)
@maxLength(64)
param environmentName string

@minLength(1)
param location string

@description('Dedicated and Premium are for regions without Flex Consumption.')
@allowed(['FlexConsumption', 'Dedicated', 'Premium'])
param hostingPlan string = 'FlexConsumption'

@description('How many instances Flex Consumption keeps running for the orchestrations.')
@minValue(0)
@maxValue(4)
param alwaysReady int = 1

@description('The email address of the person who may sign in first.')
@minLength(3)
param administrator string

@description('Who receives alerts. Empty means the administrator.')
param alertEmail string = ''

@description('The https address of a custom domain. Empty means the address that Azure gives the app.')
param baseUrl string = ''

@description('The hour of the daily digest, in China time.')
@minValue(0)
@maxValue(23)
param digestHour int = 8

@description('The address that mail is sent from.')
@minLength(3)
param mailFrom string

@secure()
param sendGridKey string = ''

@description('The public key of the signed SendGrid event webhook.')
param sendGridWebhookKey string = ''

@description('When set, mail leaves by this server instead of SendGrid.')
param smtpHost string = ''

@minValue(1)
@maxValue(65535)
param smtpPort int = 587

param smtpUser string = ''

@secure()
param smtpPassword string = ''

@description('The most letters a minute that one instance sends by SMTP.')
@minValue(1)
param smtpPerMinute int = 30

@description('The issuer of the OpenID Connect provider. Empty means emailed links only.')
param signInAuthority string = ''

param signInClientId string = ''

@secure()
param signInSecret string = ''

@description('How many anonymous requests one network address may make of one instance in a minute.')
@minValue(10)
param anonymousPerMinute int = 300

var suffix = uniqueString(subscription().id, environmentName, location)
var tags = { 'azd-env-name': environmentName }

resource group 'Microsoft.Resources/resourceGroups@2024-11-01' = {
  name: 'rg-${environmentName}'
  location: location
  tags: tags
}

module identity 'identity.bicep' = {
  name: 'identity'
  scope: group
  params: { name: 'id-${suffix}', location: location, tags: tags }
}

module storage 'storage.bicep' = {
  name: 'storage'
  scope: group
  params: { name: 'st${suffix}', location: location, tags: tags, principalId: identity.outputs.principalId }
}

module backups 'backups.bicep' = {
  name: 'backups'
  scope: group
  params: { name: 'stbackup${suffix}', location: location, tags: tags, principalId: identity.outputs.principalId }
}

module vault 'vault.bicep' = {
  name: 'vault'
  scope: group
  params: {
    name: 'kv-${suffix}'
    location: location
    tags: tags
    principalId: identity.outputs.principalId
    mailSecret: !empty(smtpHost)
      ? (empty(smtpUser) == empty(smtpPassword)
          ? smtpPassword
          : fail('Set both EQUITY_SMTP_USER and EQUITY_SMTP_PASSWORD, or neither.'))
      : (!empty(sendGridKey) ? sendGridKey : fail('Set EQUITY_SENDGRID_KEY or EQUITY_SMTP_HOST with azd env set.'))
    signInSecret: empty(signInAuthority) == empty(signInClientId) && empty(signInAuthority) == empty(signInSecret)
      ? signInSecret
      : fail('Set all of EQUITY_SIGN_IN_AUTHORITY, EQUITY_SIGN_IN_CLIENT_ID and EQUITY_SIGN_IN_SECRET, or none.')
  }
}

module monitoring 'monitoring.bicep' = {
  name: 'monitoring'
  scope: group
  params: {
    suffix: suffix
    location: location
    tags: tags
    alertEmail: empty(alertEmail) ? administrator : alertEmail
  }
}

module app 'app.bicep' = {
  name: 'app'
  scope: group
  params: {
    suffix: suffix
    location: location
    tags: tags
    hostingPlan: hostingPlan
    alwaysReady: alwaysReady
    identityId: identity.outputs.id
    identityClientId: identity.outputs.clientId
    endpoints: storage.outputs.endpoints
    telemetryConnection: monitoring.outputs.connectionString
    administrator: administrator
    baseUrl: baseUrl
    digestHour: digestHour
    mailFrom: mailFrom
    vaultEntryUri: vault.outputs.entryUri
    sendGridWebhookKey: sendGridWebhookKey
    smtpHost: smtpHost
    smtpPort: smtpPort
    smtpUser: smtpUser
    smtpPerMinute: smtpPerMinute
    signInAuthority: signInAuthority
    signInClientId: signInClientId
    signInEntryUri: vault.outputs.signInEntryUri
    ringKeyUri: vault.outputs.ringKeyUri
    backupEndpoint: backups.outputs.endpoint
    anonymousPerMinute: anonymousPerMinute
  }
}

output AZURE_RESOURCE_GROUP string = group.name
output EQUITY_URL string = app.outputs.url
output EQUITY_BACKUPS string = backups.outputs.endpoint
