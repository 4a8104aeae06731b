param name string
param location string
param tags object
param principalId string

@description('The SendGrid key or the SMTP password. Empty for an SMTP server that asks for none.')
@secure()
param mailSecret string

@description('The client secret of the app at the identity provider. Empty where there is none.')
@secure()
param signInSecret string

var keyVaultSecretsUser = '4633458b-17de-408a-b874-0445c86b69e6'
var keyVaultCryptoServiceEncryptionUser = 'e147488a-f6f5-4113-8e2d-b22465e65bf6'

resource vault 'Microsoft.KeyVault/vaults@2026-02-01' = {
  name: name
  location: location
  tags: tags
  properties: {
    tenantId: subscription().tenantId
    sku: { family: 'A', name: 'standard' }
    enableRbacAuthorization: true
    enableSoftDelete: true
  }
}

resource entry 'Microsoft.KeyVault/vaults/secrets@2026-02-01' = if (!empty(mailSecret)) {
  parent: vault
  name: 'mail'
  properties: { value: mailSecret }
}

resource signInEntry 'Microsoft.KeyVault/vaults/secrets@2026-02-01' = if (!empty(signInSecret)) {
  parent: vault
  name: 'sign-in'
  properties: { value: signInSecret }
}

// It never leaves the vault. A later deployment finds it there and leaves it as it is.
resource ringKey 'Microsoft.KeyVault/vaults/keys@2026-02-01' = {
  parent: vault
  name: 'key-ring'
  properties: { kty: 'RSA', keySize: 3072, keyOps: ['wrapKey', 'unwrapKey'] }
}

resource wrapping 'Microsoft.Authorization/roleAssignments@2022-04-01' = {
  scope: vault
  name: guid(vault.id, principalId, keyVaultCryptoServiceEncryptionUser)
  properties: {
    principalId: principalId
    principalType: 'ServicePrincipal'
    roleDefinitionId: subscriptionResourceId(
      'Microsoft.Authorization/roleDefinitions',
      keyVaultCryptoServiceEncryptionUser
    )
  }
}

resource access 'Microsoft.Authorization/roleAssignments@2022-04-01' = {
  scope: vault
  name: guid(vault.id, principalId, keyVaultSecretsUser)
  properties: {
    principalId: principalId
    principalType: 'ServicePrincipal'
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', keyVaultSecretsUser)
  }
}

@description('Names the version, so a new secret changes the app setting and the app reads it at once.')
output entryUri string = entry.?properties.secretUriWithVersion ?? ''
output signInEntryUri string = signInEntry.?properties.secretUriWithVersion ?? ''
output ringKeyUri string = ringKey.properties.keyUri
