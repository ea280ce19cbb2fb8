using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Authentication;
using Microsoft.OpenApi;
using PhqBot.Edges.Channels;

namespace PhqBot.Edges.Api;

/// <summary>The REST API, its OpenAPI document and its reference page.</summary>
internal static class ApiRoutes
{
    public static JsonSerializerOptions Json { get; } = Strict(new(JsonSerializerDefaults.Web));

    public static void AddApi(this IServiceCollection services)
    {
        services
            .AddAuthentication()
            .AddScheme<AuthenticationSchemeOptions, ApiKeyAuthentication>(ApiKeyAuthentication.Name, null);
        services.ConfigureHttpJsonOptions(options => Strict(options.SerializerOptions));
        services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);
        services.AddOpenApi(options =>
            options.AddDocumentTransformer(
                (document, _, _) =>
                {
                    document.Info = new()
                    {
                        Title = "PhqBot API",
                        Version = "1",
                        Description =
                            "Make a key with `phqbot key add NAME`. Lists are oldest first. A POST that creates takes an `Idempotency-Key` header.",
                    };
                    document.Servers = [];
                    document.AddComponent(
                        "key",
                        new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" }
                    );
                    document.Security = [new() { [new OpenApiSecuritySchemeReference("key", document)] = [] }];
                    return Task.CompletedTask;
                }
            )
        );
    }

    public static void MapApi(this WebApplication app)
    {
        var api = app.MapGroup("/api/v1").RequireAuthorization(ApiKeyAuthentication.Policy);
        api.MapPatients();
        api.MapPrograms();
        api.MapCheckIns();
        api.MapAppointments();
        api.MapScreenings();
        api.MapAlerts();
        api.MapFollowUps();
        app.MapOpenApi();
        app.UseSwaggerUI(page =>
        {
            page.RoutePrefix = "api/docs";
            page.DocumentTitle = "PhqBot API";
            page.SwaggerEndpoint("/openapi/v1.json", "PhqBot API");
        });
    }

    /// <summary>A misspelled <c>smsConsent</c> is refused, and not taken for an absent one.</summary>
    private static JsonSerializerOptions Strict(JsonSerializerOptions options)
    {
        options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.MaxDepth = JsonBody.Deepest;
        options.Converters.Add(WireFormat.Enums);
        return options;
    }
}
