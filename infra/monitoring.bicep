param suffix string
param location string
param tags object
param alertEmail string

// The sweep runs every five minutes and logs one line with the properties Companies, Failed, MailBacklog and Stuck.
var sweeps = 'AppTraces | where Message startswith "Sweep finished:"'

// An alert fires when its query returns a row. AlertTests runs each query on what the app exports.
var alerts = [
  {
    name: 'silent-sweep'
    description: 'No sweep has finished for 30 minutes. Deadlines may pass with no reminder.'
    severity: 1
    query: '${sweeps} | summarize Runs = count() | where Runs == 0'
  }
  {
    name: 'failed-orchestrations'
    description: 'An orchestration failed, or the sweep could not attend to a company.'
    severity: 1
    query: 'union (AppTraces | where Message startswith "Orchestration failed:"), (${sweeps} | where toint(Properties.Failed) > 0)'
  }
  {
    name: 'stalled-engine'
    description: 'At two sweeps, work was over 15 minutes late. Reminders and mail may not be going out.'
    severity: 1
    query: '${sweeps} | where toint(Properties.Stuck) > 0 | summarize Runs = count() | where Runs >= 2'
  }
  {
    name: 'mail-failed'
    description: 'A letter failed or bounced. The /health address of the app gives the cause.'
    severity: 2
    query: 'AppTraces | where Message startswith "Mail failed:"'
  }
  {
    name: 'mail-backlog'
    description: 'Mail has been waiting at every sweep of the last 30 minutes.'
    severity: 2
    query: '${sweeps} | summarize Runs = count(), Least = min(toint(Properties.MailBacklog)) | where Runs >= 3 and Least > 0'
  }
  {
    name: 'backups-behind'
    description: 'For 30 minutes no round has found every company backed up for the day.'
    severity: 2
    query: 'AppTraces | where Message startswith "Backups checked:" | where toint(Properties.Failed) == 0 | summarize Runs = count() | where Runs == 0'
  }
]

resource workspace 'Microsoft.OperationalInsights/workspaces@2023-09-01' = {
  name: 'log-${suffix}'
  location: location
  tags: tags
  properties: { sku: { name: 'PerGB2018' }, retentionInDays: 90 }
}

resource insights 'Microsoft.Insights/components@2020-02-02' = {
  name: 'appi-${suffix}'
  location: location
  tags: tags
  kind: 'web'
  properties: { Application_Type: 'web', WorkspaceResourceId: workspace.id }
}

// Azure sends these mails itself, so they arrive when the app's own mail is what is broken.
resource operators 'Microsoft.Insights/actionGroups@2023-01-01' = {
  name: 'ag-${suffix}'
  location: 'global'
  tags: tags
  properties: {
    enabled: true
    groupShortName: 'equity'
    emailReceivers: [{ name: 'operator', emailAddress: alertEmail, useCommonAlertSchema: true }]
  }
}

resource rules 'Microsoft.Insights/scheduledQueryRules@2023-12-01' = [
  for alert in alerts: {
    name: '${alert.name}-${suffix}'
    location: location
    tags: tags
    kind: 'LogAlert'
    dependsOn: [insights]
    properties: {
      displayName: 'Equity Workflows: ${alert.name}'
      description: alert.description
      severity: alert.severity
      enabled: true
      scopes: [workspace.id]
      evaluationFrequency: 'PT15M'
      windowSize: 'PT30M'
      autoMitigate: true
      // A new workspace may not have its tables yet.
      skipQueryValidation: true
      criteria: {
        allOf: [{ query: alert.query, timeAggregation: 'Count', operator: 'GreaterThan', threshold: 0 }]
      }
      actions: { actionGroups: [operators.id] }
    }
  }
]

output connectionString string = insights.properties.ConnectionString
