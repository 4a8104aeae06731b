using System.Text.Json.Serialization.Metadata;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Configuration;

namespace EquityWorkflows.App.Tests;

/// <summary>The names that others rely on. To accept a change, run with <c>EQUITY_SNAPSHOTS=update</c> and read the diff.</summary>
public class SurfaceTests
{
    [Fact]
    public void Functions_and_routes() =>
        AssertPinned(
            "functions",
            FunctionMethod
                .FindIn(new LocalAppOptions().FunctionTypes)
                .Select(function =>
                    function.Trigger switch
                    {
                        HttpTriggerAttribute http => $"{function.Name}: {string.Join(' ', http.Methods)} /{HttpTriggers.RouteOf(function)}",
                        TimerTriggerAttribute timer => $"{function.Name}: {timer.Schedule}",
                        var other => $"{function.Name}: {other.GetType().Name.Replace("TriggerAttribute", "").ToLowerInvariant()}",
                    }
                )
        );

    [Fact]
    public void Json_of_the_api_commands_events_and_other_stored_rows()
    {
        var shapes = new SortedDictionary<string, string>(StringComparer.Ordinal);
        var seen = new HashSet<Type>();
        string Describe(Type type)
        {
            var info = Json.Options.GetTypeInfo(type = Nullable.GetUnderlyingType(type) ?? type);
            if (info.ElementType is { } item)
            {
                return info.KeyType is { } key ? $"{{{Describe(key)}: {Describe(item)}}}" : $"[{Describe(item)}]";
            }

            if ((type.IsEnum || info.Kind == JsonTypeInfoKind.Object) && seen.Add(type))
            {
                shapes.Add(
                    type.Name,
                    type.IsEnum ? string.Join(" | ", Enum.GetValues(type).Cast<object>().Select(value => Json.Write(value).Trim('"')))
                        : info.PolymorphismOptions is { } kinds
                            ? $"by {kinds.TypeDiscriminatorPropertyName}{string.Concat(kinds.DerivedTypes.Select(kind => $"\n  {kind.TypeDiscriminator}: {Describe(kind.DerivedType)}"))}"
                        : string.Join(
                            ", ",
                            info.Properties.Where(p => p.Get is not null)
                                .Select(p => $"{p.Name}{(p.IsRequired ? "" : "?")} {Describe(p.PropertyType)}{Default(p)}")
                        )
                );
            }

            return type.Name;
        }

        static string Default(JsonPropertyInfo property) =>
            property.AssociatedParameter is { HasDefaultValue: true, DefaultValue: { } value } ? $" = {Json.Write(value)}" : "";
        var answers = typeof(ApiMe)
            .Assembly.GetTypes()
            .Where(type => type.Name.StartsWith("Api", StringComparison.Ordinal) && type.GetMethod("<Clone>$") is not null);
        foreach (
            var root in answers.Concat([
                typeof(HealthReport),
                typeof(Domain.Command),
                typeof(Entry),
                typeof(Letter),
                typeof(KeptDetails),
                typeof(Credential),
                typeof(SignInLink),
                typeof(ApprovalLink),
            ])
        )
        {
            Describe(root);
        }

        AssertPinned("json", shapes.Select(shape => $"{shape.Key}: {shape.Value}"));
    }

    [Fact]
    public void What_orchestrations_carry() =>
        AssertPinned(
            "orchestrations",
            [
                DurableFunctions.Converter.Serialize(new ProcessRef("acme", "plan:main")),
                DurableFunctions.Converter.Serialize(new ProcessStatus(Stage.Live, DateTime.UnixEpoch)),
                Nudges.EventName,
                Nudges.InstanceOf("acme", "plan:main"),
                .. Enum.GetValues<Stage>().Select(stage => $"{(int)stage} {stage}"),
            ]
        );

    [Fact]
    public void Settings_that_are_read()
    {
        var asked = new AskedFor();
        Settings.Read(new(new ConfigurationRoot([asked])));
        asked.Set("Equity:Mail:SmtpHost", "localhost");
        Settings.Read(new(new ConfigurationRoot([asked])));

        AssertPinned("settings", asked.Keys.Append(StorageConnection.Setting).Select(key => key.Replace(":", "__")).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Command_line()
    {
        static IEnumerable<string> Usage(System.CommandLine.Command command, string parent) =>
            [
                string.Join(
                    ' ',
                    [
                        $"{parent} {command.Name}",
                        .. command.Arguments.Select(a => $"<{a.Name}>"),
                        .. command.Options.Select(o => string.Join('|', [o.Name, .. o.Aliases]) + (o.Required ? "!" : "")),
                    ]
                ),
                .. command.Subcommands.SelectMany(sub => Usage(sub, $"{parent} {command.Name}")),
            ];

        AssertPinned(
            "cli",
            typeof(ICliCommand)
                .Assembly.GetTypes()
                .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICliCommand)))
                .SelectMany(type => Usage(((ICliCommand)Activator.CreateInstance(type)).Create(), "equity"))
                .Order(StringComparer.Ordinal)
        );
    }

    private static void AssertPinned(string name, IEnumerable<string> lines)
    {
        var (file, now) = (
            Repository.File("tests", "EquityWorkflows.App.Tests", "Upgrades", "Snapshots", name + ".txt"),
            lines.SelectMany(line => line.Split('\n')).ToList()
        );
        if (Environment.GetEnvironmentVariable("EQUITY_SNAPSHOTS") == "update")
        {
            File.WriteAllText(file, string.Concat(now.Select(line => line + "\n")));
        }

        var pinned = File.ReadAllLines(file);
        Assert.True(
            pinned.SequenceEqual(now),
            string.Join(
                '\n',
                [
                    $"{name}.txt no longer holds. See docs/upgrades.md.",
                    .. pinned.Except(now).Select(line => "- " + line),
                    .. now.Except(pinned).Select(line => "+ " + line),
                ]
            )
        );
    }

    private sealed class AskedFor : ConfigurationProvider
    {
        public HashSet<string> Keys { get; } = [];

        public override bool TryGet(string key, out string value)
        {
            Keys.Add(key);
            return base.TryGet(key, out value);
        }
    }
}
