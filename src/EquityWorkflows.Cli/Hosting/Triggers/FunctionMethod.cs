using System.Reflection;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Azure.Functions.Worker.Extensions.Abstractions;
using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Cli;

/// <summary>A <c>[Function]</c> method, called as the Functions worker would call it.</summary>
internal sealed class FunctionMethod
{
    private readonly ParameterInfo[] parameters;
    private readonly PropertyInfo? taskResult;

    private FunctionMethod(string name, MethodInfo method)
    {
        (Name, Method, parameters) = (name, method, method.GetParameters());
        TriggerParameter = parameters.Single(parameter => parameter.IsDefined(typeof(TriggerBindingAttribute)));
        Trigger = TriggerParameter.GetCustomAttribute<TriggerBindingAttribute>()!;
        taskResult = method.ReturnType.IsAssignableTo(typeof(Task)) ? method.ReturnType.GetProperty(nameof(Task<>.Result)) : null;
        if (Trigger is not (HttpTriggerAttribute or TimerTriggerAttribute or OrchestrationTriggerAttribute or ActivityTriggerAttribute))
        {
            throw new NotSupportedException($"The local host cannot bind the {Trigger.GetType().Name} of {name}.");
        }
    }

    public string Name { get; }

    public MethodInfo Method { get; }

    public TriggerBindingAttribute Trigger { get; }

    public ParameterInfo TriggerParameter { get; }

    /// <summary>In name order, which is the order in which the Functions host tries routes.</summary>
    public static IReadOnlyList<FunctionMethod> FindIn(IEnumerable<Type> types) =>
        [
            .. from type in types
            from method in type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly)
            let function = method.GetCustomAttribute<FunctionAttribute>()
            where function is not null
            orderby function.Name.ToUpperInvariant()
            select new FunctionMethod(function.Name, method),
        ];

    /// <summary>Constructs the class from <paramref name="services"/>, binds the parameters, and returns the awaited result.</summary>
    public async Task<object?> InvokeAsync(IServiceProvider services, object? trigger, RouteValueDictionary? route, CancellationToken cancel)
    {
        var target = Method.IsStatic ? null : ActivatorUtilities.CreateInstance(services, Method.DeclaringType!);
        var arguments = Array.ConvertAll(parameters, parameter => parameter == TriggerParameter ? trigger
            : parameter.IsDefined(typeof(DurableClientAttribute)) ? services.GetRequiredKeyedService<DurableTaskClient>(typeof(DurableClientAttribute))
            : parameter.ParameterType == typeof(CancellationToken) ? cancel
            : parameter.ParameterType == typeof(string) && route?[parameter.Name!] is string value ? value
            : parameter.HasDefaultValue ? parameter.DefaultValue
            : throw new NotSupportedException($"The local host cannot bind the parameter {parameter.Name} of {Name}."));
        var result = Method.Invoke(target, BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);
        if (result is not Task task)
        {
            return result;
        }

        await task;
        return taskResult?.GetValue(task);
    }
}
