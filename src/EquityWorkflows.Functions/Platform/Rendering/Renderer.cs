using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>Renders Razor components to HTML, for pages and mail alike. Razor encodes all text that it writes.</summary>
internal sealed class Renderer(ILoggerFactory logs) : IDisposable
{
    // Not the worker's container: its Razor services belong to a request that ASP.NET's own endpoint has set up, and fail anywhere else.
    private readonly ServiceProvider services = new ServiceCollection().AddSingleton(HtmlEncoder.Create(UnicodeRanges.All)).BuildServiceProvider();

    public async Task<string> RenderAsync<TComponent>(Viewer viewer, Dictionary<string, object?> parameters)
        where TComponent : IComponent
    {
        RenderFragment content = builder =>
        {
            builder.OpenComponent<TComponent>(0);
            foreach (var (name, value) in parameters)
            {
                builder.AddComponentParameter(1, name, value);
            }

            builder.CloseComponent();
        };
        var root = ParameterView.FromDictionary(
            new Dictionary<string, object?>
            {
                ["Value"] = viewer,
                ["IsFixed"] = true,
                ["ChildContent"] = content,
            }
        );
        await using var renderer = new HtmlRenderer(services, logs);
        return await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<CascadingValue<Viewer>>(root)).ToHtmlString());
    }

    public void Dispose() => services.Dispose();
}
