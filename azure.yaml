name: equity-workflows
services:
  app:
    project: src/EquityWorkflows.Functions
    language: dotnet
    host: function
