using System.Runtime.CompilerServices;
using DurableTask.Core.History;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace EquityWorkflows.Cli;

internal static class OrchestrationHistory
{
    /// <summary>Reads the engine's JSON, in which only an event's <c>EventType</c> tells its class.</summary>
    public static IReadOnlyList<HistoryEvent> Parse(string json)
    {
        using var reader = new JsonTextReader(new StringReader(json)) { DateParseHandling = DateParseHandling.None };
        return [.. JArray.Load(reader).Select(Read)];
    }

    private static HistoryEvent Read(JToken stored)
    {
        var kind = stored[nameof(HistoryEvent.EventType)]!.ToObject<EventType>();
        var type = typeof(HistoryEvent).Assembly.GetType($"{typeof(HistoryEvent).Namespace}.{kind}Event") ?? typeof(GenericEvent);
        var read = (HistoryEvent)RuntimeHelpers.GetUninitializedObject(type);
        JsonSerializer.CreateDefault().Populate(stored.CreateReader(), read);
        return read;
    }
}
