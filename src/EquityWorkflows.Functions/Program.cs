using EquityWorkflows.Functions;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Extensions.Hosting;

await FunctionsApplication.CreateBuilder(args).ConfigureEquityWorkflows().Build().RunAsync();
