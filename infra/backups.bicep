// The daily backups have an account to themselves. The app may add to it, and the policy keeps it from changing or deleting what is there.
@minLength(3)
@maxLength(24)
param name string
param location string
param tags object
param principalId string

var daysKept = 35
var storageBlobDataContributor = 'ba92f5b4-2d11-453d-a403-e96b0029c9fe'

resource account 'Microsoft.Storage/storageAccounts@2024-01-01' = {
  name: name
  location: location
  tags: tags
  kind: 'StorageV2'
  sku: { name: 'Standard_GRS' }
  properties: {
    accessTier: 'Cool'
    allowSharedKeyAccess: false
    allowBlobPublicAccess: false
    allowCrossTenantReplication: false
    defaultToOAuthAuthentication: true
    minimumTlsVersion: 'TLS1_2'
    supportsHttpsTrafficOnly: true
  }
}

resource shelf 'Microsoft.Storage/storageAccounts/blobServices/containers@2024-01-01' = {
  name: '${account.name}/default/equity-backups'
}

// Only the subscription's owners can change it. It is left unlocked, since a locked one can be neither shortened nor deployed again.
resource retention 'Microsoft.Storage/storageAccounts/blobServices/containers/immutabilityPolicies@2024-01-01' = {
  parent: shelf
  name: 'default'
  properties: { immutabilityPeriodSinceCreationInDays: daysKept }
}

resource lifecycle 'Microsoft.Storage/storageAccounts/managementPolicies@2024-01-01' = {
  parent: account
  name: 'default'
  properties: {
    policy: {
      rules: [
        {
          name: 'oldBackups'
          type: 'Lifecycle'
          enabled: true
          definition: {
            filters: { blobTypes: ['blockBlob'] }
            actions: { baseBlob: { delete: { daysAfterCreationGreaterThan: daysKept } } }
          }
        }
      ]
    }
  }
}

resource access 'Microsoft.Authorization/roleAssignments@2022-04-01' = {
  scope: shelf
  name: guid(shelf.id, principalId, storageBlobDataContributor)
  properties: {
    principalId: principalId
    principalType: 'ServicePrincipal'
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', storageBlobDataContributor)
  }
}

resource lock 'Microsoft.Authorization/locks@2020-05-01' = {
  scope: account
  name: 'keep-the-backups'
  properties: { level: 'CanNotDelete', notes: 'The daily backups of every company.' }
}

output endpoint string = account.properties.primaryEndpoints.blob
